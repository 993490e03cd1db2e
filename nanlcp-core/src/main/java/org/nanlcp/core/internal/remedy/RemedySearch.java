package org.nanlcp.core.internal.remedy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Diagnostic.Figure;
import org.nanlcp.api.Diagnostic.Mention;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Remedy;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Stock;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.core.internal.rule.PlainDecimals;
import org.nanlcp.core.internal.sequence.Cutting;

/**
 * Finds the smallest changes with which a job has a plan, by short solves of looser jobs. Each rule is first dropped alone.
 * Where that gives a plan, the rule is drawn tighter again by bisection. If no rule is enough, all are dropped together; and
 * if that is not enough, or takes more stock, a partial plan is tried.
 */
public final class RemedySearch {
    private static final int MOST_REMEDIES = 2;
    /** A trial may do about half a second's work. */
    private static final long TRIAL_WORK = 25_000_000;
    /** It gets this share of the time that is left, so that a few may fail. */
    private static final double TRIAL_SHARE = 0.25;
    /** The share of the time for the last solves, which make the plans cheap enough to quote. */
    private static final double LAST_SHARE = 0.2;
    /** No plan is this far from its bound, so a search with this gap ends with its first. */
    private static final double ANY_PLAN = 1 - 1e-9;
    /** A trial with less time than this finds nothing. */
    private static final Duration SHORTEST_TRIAL = Duration.ofMillis(2);

    private final Job job;
    private final Settings settings;
    private final BiFunction<Job, Settings, Plan> solver;
    private final Budget budget;
    private final List<Lead> leads = new ArrayList<>();

    /** The solver must not look for remedies itself. The budget's time is all that counts. */
    public RemedySearch(Job job, Settings settings, BiFunction<Job, Settings, Plan> solver, Budget budget) {
        this.job = job;
        this.settings = settings;
        this.solver = solver;
        this.budget = budget;
    }

    /** The sentences that tell of some remedies, as parts of a {@link Diagnostic}. */
    public List<Object> sentences(List<Remedy> remedies) {
        List<Object> parts = new ArrayList<>();
        for (Remedy remedy : remedies) {
            String joint = ". With ";
            for (Map.Entry<String, String> change : remedy.changes().entrySet()) {
                parts.addAll(List.of(joint, words(change.getKey(), change.getValue())));
                joint = " and ";
            }
            parts.addAll(List.of(" there is a plan of ", new Figure("stockUsed", Long.toString(remedy.stockUsed()))));
            boolean coils = job.coils().isPresent();
            parts.add(remedy.stockUsed() == 1 ? coils ? " coil" : " bar or roll" : coils ? " coils" : " bars or rolls");
            if (remedy.missing() > 0) {
                parts.addAll(List.of(" that lacks ", new Figure("missing", Long.toString(remedy.missing()))));
                parts.add((coils ? " strip" : " piece") + (remedy.missing() == 1 ? "" : "s"));
            }
        }
        return parts;
    }

    public void run() {
        List<Ladder> ladders = hasTime(TRIAL_SHARE) ? Ladder.of(job) : List.of();
        ladders.forEach(ladder -> open(List.of(ladder)));
        if (leads.isEmpty() && ladders.size() > 1) {
            open(ladders);
        }
        boolean onlyStock = leads.stream().allMatch(Lead::needsStock);
        if (onlyStock && !job.partial()) {
            open(List.of(Ladder.partial()));
        }
        Duration kept = time(LAST_SHARE);
        while (budget.timeLeft().compareTo(kept) > 0
                && hasTime(TRIAL_SHARE)
                && unchanged().isEmpty()
                && !leads.stream().allMatch(Lead::isSettled)) {
            leads.stream()
                    .filter(lead -> !lead.isSettled())
                    .forEach(lead -> lead.tighten(loose -> trial(loose, ANY_PLAN, TRIAL_SHARE)));
        }
        for (int k = 0; k < leads.size() && unchanged().isEmpty(); k++) {
            double share = (1 - LAST_SHARE) / (leads.size() - k);
            leads.get(k).solve(loose -> trial(loose, 0, share));
        }
    }

    /** A plan for the job as it is, if a trial came upon one. */
    public Optional<Cutting> unchanged() {
        return leads.stream().flatMap(lead -> lead.unchanged().stream()).findFirst();
    }

    public List<Remedy> remedies() {
        return leads.stream().map(Lead::remedy).toList();
    }

    /** A stock's quantity is no setting that a front end has a name for. */
    private Object words(String setting, String value) {
        return IntStream.range(0, job.stocks().size())
                .filter(index -> Ladder.quantityOf(index).equals(setting))
                .<Object>mapToObj(index -> value + " x " + name(job.stocks().get(index)))
                .findFirst()
                .orElseGet(() -> value.equals("true") ? new Mention(setting) : new Mention(setting, value));
    }

    private String name(Stock stock) {
        return PlainDecimals.plain(stock.length()).toPlainString()
                + job.unit().map(unit -> " " + unit).orElse("")
                + (stock.materials().isEmpty() ? "" : " of " + String.join(" or ", stock.materials())) + " on hand";
    }

    private void open(List<Ladder> ladders) {
        Lead lead = new Lead(job, ladders, budget);
        if (leads.size() < MOST_REMEDIES && hasTime(TRIAL_SHARE)) {
            lead.solve(loose -> trial(loose, 0, TRIAL_SHARE));
        }
        if (lead.hasPlan()) {
            leads.add(lead);
        }
    }

    private boolean hasTime(double share) {
        return !budget.interrupted() && time(share).compareTo(SHORTEST_TRIAL) >= 0;
    }

    private Duration time(double share) {
        return Duration.ofNanos((long) (share * (double) budget.timeLeft().toNanos()));
    }

    /** The patterns of a short solve; none if it finds no plan, or if the method cannot take that job. */
    private Cutting trial(Job loose, double gap, double share) {
        if (!hasTime(share)) {
            return Cutting.NOTHING;
        }
        Settings limits = settings.toBuilder()
                .timeLimit(time(share))
                .workLimit(Math.min(TRIAL_WORK, settings.workLimit()))
                .effort(Settings.Effort.QUICK)
                .gap(gap)
                .sequence(Settings.Sequence.KNIFE_MOVES)
                .build();
        try {
            return Cutting.of(solver.apply(loose, limits));
        } catch (InvalidInputException refused) {
            return Cutting.NOTHING;
        }
    }
}
