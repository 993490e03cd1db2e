package org.nanlcp.io;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;

/** One job of an input: the job and how it was read, or what is wrong with it. */
public final class Reading {
    private final String name;
    private final boolean ofBatch;
    private final Supplier<Content> reader;
    private @Nullable Content content;

    record Content(Job job, Notation notation, List<String> notes) {}

    Reading(String name, boolean ofBatch, Supplier<Content> reader) {
        this.ofBatch = ofBatch;
        this.name = name;
        this.reader = reader;
    }

    /** The job's name; for one that has none, its file and line. */
    public String name() {
        return name;
    }

    /**
     * The job.
     *
     * @throws InvalidInputException if this job is bad; the others of a batch are not affected
     */
    public Job job() {
        return content().job();
    }

    /** Whether its input is a list of jobs, even of one. */
    public boolean isOfBatch() {
        return ofBatch;
    }

    public Notation notation() {
        return content().notation();
    }

    /** How the input was understood, in sentences for the summary. */
    public List<String> notes() {
        return content().notes();
    }

    private synchronized Content content() {
        if (content == null) {
            content = reader.get();
        }
        return content;
    }
}
