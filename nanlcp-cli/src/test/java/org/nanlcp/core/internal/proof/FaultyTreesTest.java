package org.nanlcp.core.internal.proof;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.bound.RunPrices;
import org.nanlcp.known.Checks;
import org.nanlcp.known.KnownPlan;
import org.nanlcp.known.Planted;
import org.nanlcp.testkit.internal.Workbench;

/** The known-plan mode names the step that is at fault. Each fault is made from outside, in what a tree is given or tells. */
class FaultyTreesTest {
    /** Its plan is optimal, and the way down to it takes cuts and splits. */
    private static final Planted PLANTED = Planted.of(13, 10, 14);

    private static final Problem PROBLEM = PLANTED.problem();
    private static final Solution PLAN = PLANTED.plan();
    private static final KnownPlan KNOWN = new KnownPlan(new Workbench(), PLANTED, new Checks());
    private static final List<RunPrices> PRICES =
            KNOWN.relax(KNOWN.dearer(PLAN)).prices();

    private final Checks checks = new Checks();

    private static void assertNames(String step, ThrowingCallable run) {
        assertThatExceptionOfType(Checks.CutOff.class)
                .isThrownBy(run)
                .extracting(Checks.CutOff::step)
                .isEqualTo(step);
    }

    private ProofAudit with(TreeAudit audit) {
        return new ProofAudit(audit, PLAN, PRICES, checks);
    }

    /** The LP's value is overstated, so the list ends too soon. */
    @Test
    void aListThatIsTooTight() {
        double cost = PROBLEM.costOf(PLAN);
        List<RunPrices> raised = PRICES.stream()
                .map(side -> new RunPrices(cost, side.fewest(), side.most(), side.charge(), side.worth()))
                .toList();
        assertNames("tree: listing", () -> new ProofAudit(PROBLEM, PLAN, raised, checks).prove(cost, 1));
        assertNames("prices: one run", () -> new ProofAudit(PROBLEM, PLAN, raised, checks).follow());
    }

    @Test
    void pricesThatLeaveOutAPatternCount() {
        List<RunPrices> others = PRICES.stream()
                .filter(side -> !new TreeAudit(PROBLEM, PLAN, checks).isSpokenOfBy(side))
                .toList();
        assertNames("prices: range of patterns", () -> new ProofAudit(PROBLEM, PLAN, others, checks).follow());
    }

    @Test
    void aCutThatIsTooStrong() {
        TreeAudit audit = new TreeAudit(PROBLEM, PLAN, checks) {
            @Override
            public void cut(List<CountRow> cuts) {
                super.cut(cuts.stream()
                        .map(cut -> CountRow.atLeast(cut.count(), cut.limit() + 1))
                        .toList());
            }
        };
        assertNames("tree: cut", with(audit)::follow);
    }

    @Test
    void aNodeBoundThatIsTooHigh() {
        TreeAudit audit = new TreeAudit(PROBLEM, PLAN, checks) {
            @Override
            public void bounded(double bound) {
                super.bounded(bound + formulation.step);
            }
        };
        assertNames("tree: node bound", with(audit)::follow);
    }

    /** The tree works to a lower limit than it has promised. */
    @Test
    void fixingThatIsTooEager() {
        TreeAudit audit = new TreeAudit(PROBLEM, PLAN, checks) {
            @Override
            public void narrowed(TreeNode node, double limit) {
                super.narrowed(node, cost);
            }
        };
        assertNames("tree: fixing", () -> with(audit).follow(audit.cost - audit.formulation.step));
    }

    @Test
    void pruningThatIsTooEager() {
        TreeAudit audit = new TreeAudit(PROBLEM, PLAN, checks) {
            @Override
            public void left(Deque<TreeNode> open, double limit, boolean failed) {
                super.left(open, cost, failed);
            }
        };
        assertNames("tree: pruning", () -> with(audit).follow(0));
    }

    @Test
    void aSplitThatLosesASide() {
        TreeAudit audit = new TreeAudit(PROBLEM, PLAN, checks) {
            @Override
            public void left(Deque<TreeNode> open, double limit, boolean failed) {
                super.left(new ArrayDeque<>(open.stream().skip(1).toList()), limit, failed);
            }
        };
        assertNames("tree: branching", with(audit)::follow);
    }
}
