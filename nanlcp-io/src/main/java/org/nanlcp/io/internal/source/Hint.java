package org.nanlcp.io.internal.source;

import java.util.Locale;

/** The things that a user can say to settle a doubt about a file. */
public enum Hint {
    INPUT_FORMAT("inputFormat"),
    ENCODING("encoding"),
    DELIMITER("delimiter"),
    DECIMAL("decimal"),
    UNIT("unit"),
    SHEET("sheet"),
    STOCK_SHEET("stockSheet"),
    LENGTH_COLUMN("lengthColumn"),
    QUANTITY_COLUMN("quantityColumn"),
    WEIGHT_COLUMN("weightColumn"),
    RUN_LENGTH_COLUMN("runLengthColumn"),
    STOCK_WEIGHT("stockWeight"),
    STOCK_RUN_LENGTH("stockRunLength"),
    MATERIAL_COLUMN("materialColumn"),
    LABEL_COLUMN("labelColumn"),
    SKIP_COLUMNS("skipColumns"),
    TYPED("typed"),
    SKIP_ROWS("skipRows"),
    KEEP_ROWS("keepRows"),
    HIDDEN_ROWS("hiddenRows"),
    BLANK_MATERIAL("blankMaterial");

    private final String key;

    Hint(String key) {
        this.key = key;
    }

    /** Its name in the library. */
    public String key() {
        return key;
    }

    String words() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Its flag with a value, as one would type it in a shell. */
    public String flag(String value) {
        return "--" + words().replace(' ', '-') + " "
                + (value.matches("[\\p{L}\\d.,:-]+") ? value : "'" + value.replace("'", "'\\''") + "'");
    }
}
