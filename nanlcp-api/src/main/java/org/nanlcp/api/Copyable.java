package org.nanlcp.api;

/**
 * The values behind an immutable class. A copy is made by cloning, so that it cannot miss a field.
 *
 * @param <T> the subclass itself
 */
abstract class Copyable<T extends Copyable<T>> implements Cloneable {
    @SuppressWarnings("unchecked")
    T copy() {
        try {
            return (T) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
