/** The terms in which messages, the check and the translation speak of a job: its rules' names and its pieces. */
@NullMarked
package org.nanlcp.core.internal.rule;

import org.jspecify.annotations.NullMarked;
