package org.nanlcp.core.internal.wiring;

import com.google.inject.BindingAnnotation;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks the settings of this solver, as opposed to any others that the application's injector binds. */
@BindingAnnotation
@Retention(RetentionPolicy.RUNTIME)
public @interface OwnSettings {}
