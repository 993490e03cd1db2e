package org.nanlcp.api;

import java.io.Serializable;
import java.util.List;

/**
 * A problem with an input that a person can settle by choosing.
 *
 * @param subject the place and the doubt, worded so that each choice can follow it
 */
public record Question(String subject, List<Choice> choices) implements Serializable {
    public Question {
        choices = List.copyOf(choices);
    }

    /** One answer in words, and the hint and value with which the input is then read again. */
    public record Choice(String words, String hint, String value) implements Serializable {}
}
