package org.nanlcp.core.internal.translate;

/**
 * Which of a job's freedoms a translation keeps.
 *
 * @param firm whether nothing that is required may be missing
 * @param withFillers whether it keeps the fillers that can change neither a plan's cost nor its validity
 */
record Variant(boolean firm, boolean withFillers) {}
