package org.nanlcp.core.internal.plugin;

import java.util.List;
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
    LP("lp", LpSolver.class, "glop,commons-math"),
    NLP("nlp", NlpSolver.class, "auglag,auglag-spg"),
    PRICER("pricer", Pricer.class, "dp,branch-and-bound"),
    ROUNDER("rounder", Rounder.class, "residual,brured"),
    MIP("mip", MipSolver.class, "cp-sat"),
    IMPROVER("improvers", Improver.class, "exact,lns");

    private final String key;
    private final String usualIds;
    private final Class<? extends Plugin> type;

    Kind(String key, Class<? extends Plugin> type, String usualIds) {
        this.usualIds = usualIds;
        this.key = key;
        this.type = type;
    }

    /** The plugins to try, in order, when the user names none. */
    public List<String> usualIds() {
        return List.of(usualIds.split(",", -1));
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
