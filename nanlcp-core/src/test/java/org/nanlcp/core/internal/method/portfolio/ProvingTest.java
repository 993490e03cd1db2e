package org.nanlcp.core.internal.method.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.PluginException;
import org.nanlcp.api.Settings;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.core.internal.bound.Plain;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.testkit.internal.Exhaustive;
import org.nanlcp.testkit.internal.Samples;
import org.nanlcp.testkit.internal.Workbench;

class ProvingTest {
    private static final Problem PROBLEM = ScheduleTest.SMALL;

    private final WatchedLp lp = new WatchedLp();

    /** Notes each call of its models, and fails to solve when told to. */
    private static final class WatchedLp implements LpSolver {
        final List<String> calls = new ArrayList<>();
        boolean broken;

        @Override
        public String id() {
            return "watched";
        }

        @Override
        public String description() {
            return "the plain LP solver, watched";
        }

        @Override
        public Model open(double[] rightHandSides, Options options) {
            Model model = new Plain().open(rightHandSides, options);
            return (Model) Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {Model.class}, (proxy, method, arguments) -> {
                        calls.add(method.getName());
                        if (broken && method.getName().equals("solve")) {
                            throw new IllegalStateException("broken");
                        }
                        return method.invoke(model, arguments);
                    });
        }
    }

    private Knowledge prove(Consumer<Proving> turns) {
        Settings settings = Settings.builder()
                .plugin("lp", lp.id())
                .plugin("pricer", "plain")
                .build();
        return new Workbench(settings, lp, new Plain())
                .run(PROBLEM, Samples.onePieceEach(PROBLEM), Plain.ample(), worker -> {
                    try (Proving proving = new Proving(worker, 1)) {
                        turns.accept(proving);
                    }
                });
    }

    @Test
    void theShortestTurnsStillEndInAProof() {
        Knowledge known = prove(proving -> {
            int turns = 0;
            for (; proving.needsPrices(); turns++) {
                proving.price(1);
            }
            assertThat(turns).isGreaterThan(3);
            assertThat(lp.calls).endsWith("close");
            while (proving.hasTree()) {
                proving.searchTree(1);
            }
        });
        assertEquals(PROBLEM.costOf(Exhaustive.best(PROBLEM)), known.bound(PROBLEM));
        assertTrue(known.costProven(PROBLEM));
    }

    @Test
    void anLpThatIsLeftUnfinishedIsClosedAtTheEnd() {
        prove(proving -> {
            proving.price(1);
            assertThat(lp.calls).doesNotContain("close");
        });
        assertThat(lp.calls).containsOnlyOnce("close");
    }

    @Test
    void anLpThatFailedIsNotTakenUpAgain() {
        prove(proving -> {
            proving.price(1);
            lp.broken = true;
            assertThrows(PluginException.class, () -> proving.price(1));
            assertFalse(proving.needsPrices());
            lp.calls.clear();
            proving.price(1);
            assertThat(lp.calls).containsExactly("close");
            assertFalse(proving.isOpen());
        });
    }
}
