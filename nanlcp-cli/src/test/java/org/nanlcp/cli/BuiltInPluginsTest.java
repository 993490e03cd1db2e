package org.nanlcp.cli;

import java.util.ServiceLoader;
import org.junit.jupiter.api.Nested;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.Method;
import org.nanlcp.api.spi.OutputFormat;
import org.nanlcp.api.spi.Plugin;
import org.nanlcp.testkit.LpSolverContract;
import org.nanlcp.testkit.MethodContract;
import org.nanlcp.testkit.OutputFormatContract;

/** The methods, the formats and the simplex under their contracts. They need the test kit or plugins that only this module has. */
class BuiltInPluginsTest {
    private static <T extends Plugin> T find(Class<T> kind, String id) {
        return ServiceLoader.load(kind).stream()
                .map(ServiceLoader.Provider::get)
                .filter(plugin -> plugin.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    @Nested
    class BestMethod extends MethodContract {
        @Override
        protected Method plugin() {
            return find(Method.class, "best");
        }
    }

    @Nested
    class PaperMethod extends MethodContract {
        @Override
        protected Method plugin() {
            return find(Method.class, "paper");
        }
    }

    @Nested
    class AnlcpMethod extends MethodContract {
        @Override
        protected Method plugin() {
            return find(Method.class, "anlcp");
        }
    }

    @Nested
    class ShpMethod extends MethodContract {
        @Override
        protected Method plugin() {
            return find(Method.class, "shp");
        }
    }

    @Nested
    class KombiMethod extends MethodContract {
        @Override
        protected Method plugin() {
            return find(Method.class, "kombi");
        }
    }

    @Nested
    class SimplexLp extends LpSolverContract {
        @Override
        protected LpSolver plugin() {
            return find(LpSolver.class, "simplex");
        }
    }

    @Nested
    class TextFormat extends OutputFormatContract {
        @Override
        protected OutputFormat plugin() {
            return find(OutputFormat.class, "text");
        }
    }

    @Nested
    class JsonFormat extends OutputFormatContract {
        @Override
        protected OutputFormat plugin() {
            return find(OutputFormat.class, "json");
        }
    }

    @Nested
    class CsvFormat extends OutputFormatContract {
        @Override
        protected OutputFormat plugin() {
            return find(OutputFormat.class, "csv");
        }
    }

    @Nested
    class XlsxFormat extends OutputFormatContract {
        @Override
        protected OutputFormat plugin() {
            return find(OutputFormat.class, "xlsx");
        }
    }

    @Nested
    class HtmlFormat extends OutputFormatContract {
        @Override
        protected OutputFormat plugin() {
            return find(OutputFormat.class, "html");
        }
    }

    @Nested
    class SvgFormat extends OutputFormatContract {
        @Override
        protected OutputFormat plugin() {
            return find(OutputFormat.class, "svg");
        }
    }
}
