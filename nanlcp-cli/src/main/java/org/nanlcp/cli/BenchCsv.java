package org.nanlcp.cli;

import java.math.BigDecimal;
import java.util.Locale;
import org.nanlcp.api.Plan;
import org.nanlcp.io.Labels;

/**
 * The CSV of {@code bench}: a row for each job and method. Without a plan, a row has no figures of one.
 *
 * @param ofCoils whether any job is a coil job, whose setups need a column of their own
 */
record BenchCsv(boolean ofCoils) {
    String header() {
        return "name,method,setupCost,status,seconds,cost,lowerBound,stockUsed,patternCount"
                + (ofCoils ? ",setups\n" : "\n");
    }

    String row(Plan plan) {
        String cost = plan.cost().stripTrailingZeros().toPlainString();
        String bound = plan.lowerBound().stripTrailingZeros().toPlainString();
        String figures = cost + "," + bound + "," + plan.stockUsed() + ","
                + plan.patterns().size() + (ofCoils ? "," + plan.setups() : "");
        return String.join(
                ",",
                cell(plan.job().name()),
                plan.method(),
                plan.job().setupCost().toPlainString(),
                plan.status().name().toLowerCase(Locale.ROOT),
                BigDecimal.valueOf(plan.elapsed().toMillis(), 3).toPlainString(),
                (plan.reason().isEmpty() ? figures : ofCoils ? ",,,," : ",,,") + "\n");
    }

    /** A name stays one cell, and no spreadsheet takes it for a formula. */
    private static String cell(String name) {
        String text = Labels.printable(name).replaceFirst("^(?=\\s*[-=+@])", "'");
        return text.contains(",") || text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
