/** What words mean: the vocabulary of each language, and what it finds in a heading or a description. */
@NullMarked
package org.nanlcp.io.internal.words;

import org.jspecify.annotations.NullMarked;
