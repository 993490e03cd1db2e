/** Programs that embed the solver. */
@NullMarked
package com.example;

import org.jspecify.annotations.NullMarked;
