package org.nanlcp.store;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The statements of one transaction. Each value is a parameter, and never a part of the text. */
final class Sql implements AutoCloseable {
    private final Connection connection;
    private final Map<String, PreparedStatement> prepared = new HashMap<>();

    /** Makes a value of the current row. It runs no statement. */
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** Carries the driver's exception to the end of the transaction. */
    static final class Failure extends RuntimeException {
        final SQLException reason;

        Failure(SQLException reason) {
            super(reason);
            this.reason = reason;
        }
    }

    Sql(Connection connection) {
        this.connection = connection;
    }

    <T> List<T> all(RowReader<T> reader, String query, @Nullable Object... values) {
        try (ResultSet rows = bound(query, values).executeQuery()) {
            List<T> all = new ArrayList<>();
            while (rows.next()) {
                all.add(reader.read(rows));
            }
            return all;
        } catch (SQLException e) {
            throw new Failure(e);
        }
    }

    <T> Optional<T> first(RowReader<T> reader, String query, @Nullable Object... values) {
        return all(reader, query, values).stream().findFirst();
    }

    /** The one number that a query gives; 0 if it gives none. */
    long number(String query, @Nullable Object... values) {
        return first(row -> row.getLong(1), query, values).orElse(0L);
    }

    void change(String statement, @Nullable Object... values) {
        try {
            bound(statement, values).executeUpdate();
        } catch (SQLException e) {
            throw new Failure(e);
        }
    }

    /** Runs several statements that have no parameters. */
    void script(String statements) {
        try (Statement all = connection.createStatement()) {
            all.executeUpdate(statements);
        } catch (SQLException e) {
            throw new Failure(e);
        }
    }

    static @Nullable Long keyOrNull(ResultSet row, String column) throws SQLException {
        long key = row.getLong(column);
        return row.wasNull() ? null : key;
    }

    private PreparedStatement bound(String text, @Nullable Object... values) throws SQLException {
        PreparedStatement statement = prepared.get(text);
        if (statement == null) {
            statement = connection.prepareStatement(text);
            prepared.put(text, statement);
        }
        for (int index = 0; index < values.length; index++) {
            statement.setObject(
                    index + 1, values[index] instanceof BigDecimal exact ? exact.toPlainString() : values[index]);
        }
        return statement;
    }

    @Override
    public void close() throws SQLException {
        for (PreparedStatement statement : prepared.values()) {
            statement.close();
        }
    }
}
