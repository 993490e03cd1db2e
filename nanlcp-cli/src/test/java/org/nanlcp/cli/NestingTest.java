package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.Delivery;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Placement;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Shape;
import org.nanlcp.api.Status;
import org.nanlcp.api.Stock;
import org.nanlcp.api.Turning;
import org.nanlcp.api.internal.geometry.End;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.io.JsonWriter;

/** Nested plans from the whole solver. For a long run, set the property {@code jobs}. */
class NestingTest {
    private static final int JOBS = Integer.getInteger("jobs", 80);
    /** By so much the corners of two figures may reach past one another through round-off. */
    private static final double GRAZE = 1e-7;

    private static Settings.Builder settings(long work) {
        return Settings.builder().threads(1).timeLimit(Duration.ofMinutes(5)).workLimit(work);
    }

    private static Item frame(int length, int count) {
        return Item.of(length, count).withAngles(BigDecimal.valueOf(45), BigDecimal.valueOf(45));
    }

    private static Job.Builder frames() {
        return Job.builder()
                .stock(6000)
                .item(frame(1560, 8))
                .nestMitres(true)
                .depth(BigDecimal.valueOf(100))
                .kerf(BigDecimal.valueOf(4));
    }

    /** Four pieces and three joints of 5.66 less 100 take 5957. */
    @Test
    void framesNestOnlyIfTheyMayLieUpsideDown() {
        Nanlcp solver = Nanlcp.create(settings(3_000_000).build());
        assertThat(Stream.of(Turning.values())
                        .map(turn -> solver.solve(frames().turn(turn).build())))
                .extracting(plan -> plan.status() + " " + plan.stockUsed())
                .containsExactly("OPTIMAL 3", "OPTIMAL 3", "OPTIMAL 2");
        Plan plan = solver.solve(
                frames().turn(Turning.ANY).minOffcut(BigDecimal.TEN).build());
        Pattern pattern = plan.patterns().get(0);
        assertThat(pattern.row()).extracting(Placement::flipped).containsExactly(false, true, false, true);
        assertEquals("37.3 60", plan.offcut(pattern) + " " + plan.waste(pattern));
    }

    @Test
    void ordersOfOneLengthShareASetupOnlyIfTheyHaveOneShape() {
        Nanlcp solver = Nanlcp.create(settings(3_000_000).build());
        Job.Builder job = frames().setupCost(1);
        Item mirrored = Item.of(4000, 1).withAngles(BigDecimal.valueOf(45), BigDecimal.valueOf(90));
        Plan alike =
                solver.solve(job.items(List.of(frame(4000, 1), frame(4000, 1))).build());
        assertEquals(List.of(new Delivery(0, 0, 1), new Delivery(0, 1, 1)), alike.deliveries());
        assertEquals(
                2,
                solver.solve(job.items(List.of(frame(4000, 1), mirrored)).build())
                        .setups());
    }

    @Test
    void aMethodThatCannotNestIsRefusedUnlessAllPiecesAreSquare() {
        Nanlcp solver = Nanlcp.create(settings(3_000_000).method("shp").build());
        assertThatThrownBy(() -> solver.solve(frames().build())).hasMessageContaining("cannot honour nestMitres");
        Plan square = solver.solve(frames().items(List.of(Item.of(1400, 4))).build());
        assertThat(square.patterns())
                .singleElement()
                .satisfies(pattern -> assertThat(pattern.row()).hasSize(4));
    }

    @Test
    void everyPatternCanBeLaidOutAsFiguresThatDoNotOverlap() {
        Nanlcp solver = Nanlcp.create(settings(300_000).build());
        int overlapping = 0;
        for (long seed = 0; seed < JOBS / 4; seed++) {
            Plan plan = solver.solve(RandomJobs.frames(seed));
            assertThat(plan.patterns()).as(JsonWriter.render(plan.job())).isNotEmpty();
            assertThat(plan.warnings()).isEmpty();
            for (Pattern pattern : plan.patterns()) {
                assertLiesInItsBar(plan, pattern);
                overlapping +=
                        pattern.usedLength().compareTo(plan.stockOf(pattern).length()) > 0 ? 1 : 0;
            }
        }
        assertThat(overlapping).isGreaterThan(JOBS / 4);
    }

    /** The places are those that the library's joints give, and the figures are drawn from the angles alone. */
    private static void assertLiesInItsBar(Plan plan, Pattern pattern) {
        Job job = plan.job();
        List<Figure> pieces = new ArrayList<>();
        List<Figure> cuts = new ArrayList<>();
        BigDecimal at = job.trimStart();
        End before = null;
        for (Placement piece : pattern.row()) {
            at = before == null
                    ? at
                    : at.add(before.jointTo(
                            new End(piece.firstAngle(), piece.shape().depth()), job.kerf()));
            Figure figure =
                    Figure.of(piece, at.doubleValue(), job.depth().orElseThrow().doubleValue());
            pieces.add(figure);
            cuts.addAll(figure.cuts(job.kerf().doubleValue()));
            at = at.add(piece.length());
            before = new End(piece.lastAngle(), piece.shape().depth());
        }
        double end = plan.stockOf(pattern).length().subtract(job.trimEnd()).doubleValue();
        double offcut = plan.offcut(pattern).doubleValue();
        if (offcut > 0) {
            pieces.add(new Figure(end - offcut, end, end - offcut, end, pieces.get(0).depth));
        }
        String context = pattern.row() + " of " + JsonWriter.render(job);
        for (Figure piece : pieces) {
            assertThat(List.of(piece.bottomStart, piece.bottomEnd, piece.topStart, piece.topEnd))
                    .as(context)
                    .allMatch(corner -> corner >= job.trimStart().doubleValue() - GRAZE && corner <= end + GRAZE);
            assertThat(Stream.concat(pieces.stream().filter(other -> !other.equals(piece)), cuts.stream()))
                    .as(context)
                    .noneMatch(piece::overlaps);
        }
    }

    /** A trapezoid between the bar's two edges. */
    private record Figure(double bottomStart, double bottomEnd, double topStart, double topEnd, double depth) {
        static Figure of(Placement piece, double start, double depth) {
            double[] angles = {
                piece.shape().angleStart().doubleValue(),
                piece.shape().angleEnd().doubleValue()
            };
            double length = piece.length().doubleValue();
            double first = depth / Math.tan(Math.toRadians(angles[0]));
            double last = depth / Math.tan(Math.toRadians(angles[1]));
            double[] bottom = {Math.max(0, -first), length - Math.max(0, -last)};
            double[] top = {Math.max(0, first), length - Math.max(0, last)};
            UnaryOperator<double[]> lying =
                    edge -> piece.reversed() ? new double[] {length - edge[1], length - edge[0]} : edge;
            double[] low = lying.apply(piece.flipped() ? top : bottom);
            double[] high = lying.apply(piece.flipped() ? bottom : top);
            return new Figure(start + low[0], start + low[1], start + high[0], start + high[1], depth);
        }

        /** The strips, a blade wide, that lie against its two ends. */
        List<Figure> cuts(double blade) {
            double first = blade * Math.hypot(depth, topStart - bottomStart) / depth;
            double last = blade * Math.hypot(depth, topEnd - bottomEnd) / depth;
            return List.of(
                    new Figure(bottomStart - first, bottomStart, topStart - first, topStart, depth),
                    new Figure(bottomEnd, bottomEnd + last, topEnd, topEnd + last, depth));
        }

        boolean overlaps(Figure other) {
            Area common = shrunk();
            common.intersect(other.shrunk());
            return other.bottomEnd - other.bottomStart > 2 * GRAZE && !common.isEmpty();
        }

        private Area shrunk() {
            Path2D.Double path = new Path2D.Double();
            path.moveTo(bottomStart + GRAZE, 0);
            path.lineTo(bottomEnd - GRAZE, 0);
            path.lineTo(topEnd - GRAZE, depth);
            path.lineTo(topStart + GRAZE, depth);
            path.closePath();
            return new Area(path);
        }
    }

    @Test
    void theFiguresShowAJointThatIsAHairTooShort() {
        Shape shape = new Shape(BigDecimal.valueOf(45), BigDecimal.valueOf(135), BigDecimal.TEN, Turning.NONE);
        Placement piece = new Placement(BigDecimal.valueOf(100), shape, false, false);
        Figure cut = Figure.of(piece, 0, 10).cuts(1).get(1);
        assertEquals(
                List.of(false, true),
                Stream.of(91.4143, 91.4142)
                        .map(at -> Figure.of(piece, at, 10).overlaps(cut))
                        .toList());
    }

    @Test
    void aCapOnOpenStacksIsKeptAndNothingFalseIsClaimed() {
        Nanlcp solver = Nanlcp.create(settings(1_000_000).build());
        int planned = 0;
        for (long seed = 0; seed < JOBS / 2; seed++) {
            Job free = RandomJobs.tinyMitred(seed);
            Job job = free.toBuilder().maxOpenStacks(1).build();
            Plan plan = solver.solve(job);
            String context = JsonWriter.render(job);
            assertThat(plan.openStacks()).as(context).isLessThanOrEqualTo(1);
            // With one length in each pattern, every plan has an order that keeps this cap.
            Optional<BruteForce.Best> best =
                    BruteForce.solve(free.toBuilder().maxDistinct(1).build());
            best.ifPresent(known -> OptimalityTest.assertClaimsNoMoreThan(known, plan));
            planned += plan.patterns().isEmpty() ? 0 : 1;
        }
        assertThat(planned).isGreaterThan(JOBS / 6);
    }

    @Test
    void framesOfOneShapeNestUnderACapToo() {
        Job job = frames().items(List.of(frame(1560, 4), frame(1550, 4), frame(1540, 4), frame(2050, 3), frame(900, 7)))
                .turn(Turning.ANY)
                .maxOpenStacks(1)
                .build();
        Plan plan = Nanlcp.create(settings(2_000_000).build()).solve(job);
        assertEquals("5 1", plan.stockUsed() + " " + plan.openStacks());
    }

    /** A remnant of 3000 holds two of these only if they nest, which lengths alone would rule out. */
    @Test
    void materialsThatShareARackAreBoundedByTheirMeanLengths() {
        Job.Builder job = frames().turn(Turning.ANY)
                .stocks(List.of(Stock.remnant(BigDecimal.valueOf(3000)).withQuantity(7)))
                .items(List.of());
        IntStream.range(0, 7).forEach(k -> job.item(frame(1540, 2).withMaterial("m" + k)));
        Plan plan = Nanlcp.create(settings(3_000_000).build()).solve(job.build());
        assertEquals("OPTIMAL 7", plan.status() + " " + plan.stockUsed());
    }

    @Test
    void aCurveHasTheOptimumForEachPatternCount() {
        Nanlcp solver = Nanlcp.create(settings(200_000_000).build());
        for (long seed = 0; seed < JOBS / 12; seed++) {
            Job job = RandomJobs.tinyMitred(seed).toBuilder()
                    .partial(false)
                    .setupCost(0)
                    .build();
            for (Plan point : solver.tradeoff(job, Monitor.NONE).points()) {
                assertEquals(
                        BruteForce.solve(point.job()).map(best -> best.rounded().cost()),
                        Optional.of(point)
                                .filter(plan -> plan.status() != Status.INFEASIBLE)
                                .map(plan -> BruteForce.Best.of(plan).rounded().cost()),
                        JsonWriter.render(point.job()));
            }
        }
    }
}
