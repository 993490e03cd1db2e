package org.nanlcp.io.internal.job;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.words.Text;

/** Finds the column that costs are to be summed by. It may be a detail, or have become the label or the material. */
public final class CostColumn {
    private static final List<Role> NAMING = List.of(Role.LABEL, Role.MATERIAL);

    private CostColumn() {}

    /** The heading of the orders' labels and that of their materials, where one column gave them. */
    static Map<String, String> headings(List<Account> accounts) {
        Map<String, String> headings = new LinkedHashMap<>();
        for (Role role : NAMING) {
            List<String> names = accounts.stream()
                    .filter(account -> !account.hints().isOfStock())
                    .flatMap(account -> account.columns().stream())
                    .filter(column ->
                            column.shown().contains(role) && !column.heading().isEmpty())
                    .map(Account.Column::heading)
                    .distinct()
                    .toList();
            if (names.size() == 1) {
                headings.put(role.key(), names.get(0));
            }
        }
        return headings;
    }

    /** The job with its column named as the library knows it, whatever case or heading the user gave. */
    public static Job resolved(Job job, Map<String, String> headings) {
        if (job.costBy().isEmpty()) {
            return job;
        }
        Map<String, String> columns = new LinkedHashMap<>();
        job.items().forEach(item -> item.details().keySet().forEach(name -> columns.put(name, name)));
        NAMING.forEach(role -> columns.putIfAbsent(headings.getOrDefault(role.key(), role.key()), role.key()));
        String wanted = job.costBy().get();
        String column = columns.containsValue(wanted)
                ? wanted
                : columns.keySet().stream()
                        .filter(name -> Text.fold(name).equals(Text.fold(wanted)))
                        .map(columns::get)
                        .findFirst()
                        .orElseThrow(() -> InvalidInputException.unknown("column", wanted, columns.keySet())
                                .map(Setting.COST_BY.given(wanted)::blame));
        return column.equals(wanted) ? job : job.toBuilder().costBy(column).build();
    }
}
