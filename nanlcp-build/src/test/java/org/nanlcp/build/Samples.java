package org.nanlcp.build;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** Every kind of lambda and of record component, each with a result that shows a wrong conversion. */
public final class Samples implements Supplier<List<Object>> {
    private final long offset = 1L << 40;

    private record All(boolean a, byte b, short c, char d, int e, long f, float g, double h, String i) {}

    private record Nothing() {}

    private interface Named {
        default Supplier<String> greeting() {
            return () -> "hello " + this.name();
        }

        String name();
    }

    private static final class Inner {
        private Inner(int unused) {}

        Function<Samples, Long> reader() {
            return Samples::secret;
        }
    }

    private long secret() {
        return offset;
    }

    private static double half(double value) {
        return value / 2;
    }

    @Override
    public List<Object> get() {
        List<Object> results = new ArrayList<>();
        lambdas(results);
        records(results);
        return results;
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    private void lambdas(List<Object> results) {
        double scale = 1.5;
        char letter = 'x';
        results.add(
                ((BiFunction<Integer, Long, String>) (a, b) -> letter + ":" + (a * scale + b + offset)).apply(2, 3L));
        results.add(((Function<Integer, Double>) Samples::half).apply(5));
        results.add(((ToDoubleFunction<Long>) Long::intValue).applyAsDouble(offset + 7));
        results.add(((ToIntFunction<Character>) Character::valueOf).applyAsInt('A'));
        results.add(((ToLongFunction<List<Integer>>) list -> list.get(0)).applyAsLong(List.of(-4)));
        results.add(((Supplier<Object>) "abc"::length).get());
        results.add(((Function<CharSequence, Integer>) CharSequence::length).apply("ab"));
        results.add(((IntFunction<Inner>) Inner::new).apply(1).reader().apply(this));
        results.add(((IntFunction<int[]>) int[]::new).apply(3).length);
        results.add(((Named) () -> "saw").greeting().get());
        ((LongConsumer) results::add).accept(offset);
        ((Consumer<Samples>) Samples::secret).accept(this);
        results.add(((Supplier<String> & Serializable) () -> "kept").get());
        results.add(
                Stream.generate(() -> (Runnable) () -> {}).limit(2).distinct().count());
        try {
            ((Function) (Function<String, Object>) Object::toString).apply(1);
        } catch (ClassCastException e) {
            results.add("refused");
        }
    }

    private static void records(List<Object> results) {
        List<Object> all = List.of(
                new All(true, (byte) -1, (short) 2, 'c', 4, 5L << 33, 0f, Double.NaN, "i"),
                new All(true, (byte) -1, (short) 2, 'c', 4, 5L << 33, 0f, Double.NaN, new String("i")),
                new All(true, (byte) -1, (short) 2, 'c', 4, 5L << 33, -0f, Double.NaN, "i"),
                new All(false, (byte) -1, (short) 2, 'c', 4, 5L << 33, 0f, Double.NaN, "i"),
                new All(true, (byte) -1, (short) 2, 'c', 4, 5L << 33, 0f, Double.NaN, null),
                new Nothing(),
                new Nothing());
        for (Object one : all) {
            results.addAll(List.of(one.hashCode(), one.toString(), one.equals(null)));
            all.forEach(other -> results.add(one.equals(other)));
        }
    }
}
