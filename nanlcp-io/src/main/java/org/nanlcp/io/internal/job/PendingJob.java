package org.nanlcp.io.internal.job;

import java.util.function.Supplier;

/** One job of an input, which is read when it is asked for, so that a bad one does not stop its batch. */
public record PendingJob(String name, boolean ofBatch, Supplier<ReadJob> reader) {}
