package org.nanlcp.io.internal.words;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class WordTableTest {
    @Test
    void whatTheBuildWroteIsReadAsTheLanguagesHaveIt() {
        assertNotNull(WordTable.class.getResource(WordTable.FILE), "the build did not merge the words");
        assertEquals(WordTable.of(Language.all()), WordTable.load());
    }

    @Test
    void itsWordsAreFolded() {
        WordTable table = WordTable.load();
        assertTrue(table.concepts().get("lange").contains(Concept.LENGTH));
        assertTrue(table.concepts().get("длина").contains(Concept.LENGTH));
        assertEquals(12, table.numerals().get("twelve"));
        assertEquals(30, table.numerals().get("thirty"));
    }
}
