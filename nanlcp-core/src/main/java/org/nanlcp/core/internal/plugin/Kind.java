package org.nanlcp.core.internal.plugin;

import java.util.Locale;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.MipSolver;
import org.nanlcp.api.spi.NlpSolver;
import org.nanlcp.api.spi.Plugin;
import org.nanlcp.api.spi.Pricer;
import org.nanlcp.api.spi.Rounder;

/** The extension points. */
public enum Kind {
    LP("lp", LpSolver.class),
    NLP("nlp", NlpSolver.class),
    PRICER("pricer", Pricer.class),
    ROUNDER("rounder", Rounder.class),
    MIP("mip", MipSolver.class),
    IMPROVER("improvers", Improver.class);

    private final String key;
    private final Class<? extends Plugin> type;

    Kind(String key, Class<? extends Plugin> type) {
        this.key = key;
        this.type = type;
    }

    /** Its name in settings and plans. */
    String key() {
        return key;
    }

    /** Its name in messages. */
    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    Class<? extends Plugin> type() {
        return type;
    }
}
