package org.nanlcp.core.internal.proof;

import java.util.Deque;
import java.util.List;
import org.nanlcp.core.internal.bound.RunPrices;

/** Hears each step by which a {@link Tree} rules plans out, so that a test can hold it against a plan that it knows. */
interface TreeTrace {
    TreeTrace NONE = new TreeTrace() {};

    /** The root must hold every plan within the limit that the prices speak of, or one that is as good. */
    default void planted(TreeNode root, RunPrices prices, double limit) {}

    default void entered(TreeNode node) {}

    /** No plan of the node costs less. */
    default void bounded(double bound) {}

    /** The node has kept its plans within the limit. */
    default void narrowed(TreeNode node, double limit) {}

    /** Every plan meets these rows. */
    default void cut(List<CountRow> cuts) {}

    /** Unless the tree has failed, the node's plans within the limit are now in its children, on top of the others. */
    default void left(Deque<TreeNode> open, double limit, boolean failed) {}
}
