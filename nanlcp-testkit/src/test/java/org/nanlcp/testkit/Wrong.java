package org.nanlcp.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.nanlcp.api.spi.Plugin;

/** The base of the plugins that are wrong on purpose, each in a way that real ones are. */
abstract class Wrong implements Plugin {
    @Override
    public String id() {
        return "wrong";
    }

    @Override
    public String description() {
        return "wrong on purpose";
    }

    /** Asserts that a check of a suite fails, and for this reason. */
    static void assertCaught(String reason, ThrowingCallable check) {
        assertThatThrownBy(check).hasMessageContaining(reason);
    }
}
