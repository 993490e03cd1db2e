package org.nanlcp.testkit;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.api.spi.InputFormat;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.Method;
import org.nanlcp.api.spi.MipSolver;
import org.nanlcp.api.spi.NlpSolver;
import org.nanlcp.api.spi.OutputFormat;
import org.nanlcp.api.spi.Pricer;
import org.nanlcp.api.spi.Rounder;

/** Each contract around a given plugin, so that a test can call its checks. */
final class Suites {
    private Suites() {}

    static LpSolverContract lp(LpSolver plugin) {
        return new LpSolverContract() {
            @Override
            protected LpSolver plugin() {
                return plugin;
            }
        };
    }

    static NlpSolverContract nlp(NlpSolver plugin) {
        return new NlpSolverContract() {
            @Override
            protected NlpSolver plugin() {
                return plugin;
            }
        };
    }

    static PricerContract pricer(Pricer plugin) {
        return new PricerContract() {
            @Override
            protected Pricer plugin() {
                return plugin;
            }
        };
    }

    static MipSolverContract mip(MipSolver plugin) {
        return new MipSolverContract() {
            @Override
            protected MipSolver plugin() {
                return plugin;
            }
        };
    }

    static RounderContract rounder(Rounder plugin) {
        return new RounderContract() {
            @Override
            protected Rounder plugin() {
                return plugin;
            }
        };
    }

    static ImproverContract improver(Improver plugin) {
        return new ImproverContract() {
            @Override
            protected Improver plugin() {
                return plugin;
            }
        };
    }

    static MethodContract method(Method plugin) {
        return new MethodContract() {
            @Override
            protected Method plugin() {
                return plugin;
            }
        };
    }

    static OutputFormatContract format(OutputFormat plugin) {
        return new OutputFormatContract() {
            @Override
            protected OutputFormat plugin() {
                return plugin;
            }
        };
    }

    static InputFormatContract input(InputFormat plugin, String sample) {
        return new InputFormatContract() {
            @Override
            protected InputFormat plugin() {
                return plugin;
            }

            @Override
            protected List<byte[]> samples() {
                return List.of(sample.getBytes(StandardCharsets.UTF_8));
            }
        };
    }
}
