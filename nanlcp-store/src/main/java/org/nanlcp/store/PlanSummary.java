package org.nanlcp.store;

import java.math.BigDecimal;

/**
 * A saved plan, as a list shows it.
 *
 * @param id what all its versions share
 * @param fileId the id in the plan file of its newest version
 * @param revision it grows with every change, of its progress too
 * @param cost that of its newest version, which after a re-plan is the cost of what was left
 * @param bars all of them, those of its history too
 * @param lacking the open bars whose remnant is gone
 * @param spoiled the pieces that no re-plan has yet
 * @param strays the bars that were cut although they were thrown out, and that the office has yet to deal with
 */
public record PlanSummary(
        String id,
        String name,
        String fileId,
        int version,
        long revision,
        String saved,
        String changed,
        String status,
        BigDecimal cost,
        String costText,
        long bars,
        long done,
        long lacking,
        long spoiled,
        long strays,
        boolean deleted) {}
