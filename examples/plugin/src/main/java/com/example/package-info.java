/** A third party's plugin. */
@NullMarked
package com.example;

import org.jspecify.annotations.NullMarked;
