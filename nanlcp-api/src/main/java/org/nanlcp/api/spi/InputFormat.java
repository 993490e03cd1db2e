package org.nanlcp.api.spi;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Item;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Stock;

/**
 * Reads orders from a kind of file, such as a CAD program's. It is found by a file's content, or named by its id. It is
 * handed one file at a time; nanlcp joins the files of a job, converts their units, and adds the user's stock and rules.
 */
public interface InputFormat extends Plugin {
    /**
     * Whether the file is surely of this format, even if it is damaged. It is asked about every order, before {@link #load}
     * and before nanlcp's own readers, so it must be quick, and must not claim a plain list.
     */
    boolean recognises(Input file) throws IOException;

    /**
     * Tells the sink all that the file holds. The user may name the format for any file, so it checks what it reads.
     *
     * @throws InvalidInputException if the file is bad as a whole; any other exception is the plugin's failure
     */
    void read(Input file, Options options, Sink sink) throws IOException;

    /** One file, which is in memory. nanlcp implements it, and may add methods. */
    interface Input {
        /** As the user gave it, perhaps with folders. It need not be a path. */
        String name();

        /** Its bytes, from the start. */
        InputStream open();

        /**
         * Its text, in the encoding that was detected or named. Every line ends in {@code \n}, but perhaps the last.
         *
         * @throws InvalidInputException if it is no text; let out of {@link #recognises}, that counts as false
         */
        String text();
    }

    /**
     * Takes what a file holds, during {@link #read}. Lines count from 1, and 0 stands for the whole file. nanlcp implements
     * it, and may add methods.
     */
    interface Sink {
        /** Begins a job of this name. Only a file of several jobs needs it, which is then a batch. */
        void job(String name);

        /**
         * Sets a field of the job as a job file names it, such as {@code unit} or {@code maxPieces}. The user's flags beat it.
         * The {@code unit}, which is mm, cm, m, in or ft, is that of all the job's lengths.
         */
        void field(String name, String value);

        /** Adds an order, with any label, material and details. */
        void item(int line, Item item);

        /** Adds a stock, which is used unless the user gives some. */
        void stock(Stock stock);

        /** Gives a plan to improve on. It goes when the file's stock does. */
        void start(List<Pattern> patterns);

        /** Names something that gives no piece, with a reason such as "a plate". The user is warned of it. */
        void leaveOut(int line, String reason);

        /** Warns the user. Equal warnings are said once for a job, from however many files they come. */
        void warn(String text);

        /** Notes what is wrong with a line. Reading may go on, and the file is then refused with all its errors. */
        void error(int line, String problem);
    }
}
