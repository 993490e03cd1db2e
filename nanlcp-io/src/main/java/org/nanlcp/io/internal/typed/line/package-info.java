/** One typed line by itself: {@code Lexer} cuts it up, {@code Marks} tags its numbers, {@code Grammar} pairs them. */
@NullMarked
package org.nanlcp.io.internal.typed.line;

import org.jspecify.annotations.NullMarked;
