package com.example.settings;

import io.holdfast.store.PropertyStore;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** A table in an embedded H2 database, with one row per setting and one column per type of value. */
final class SettingsTable implements PropertyStore, AutoCloseable {
    private static final String CREATE = "CREATE TABLE IF NOT EXISTS setting"
            + " (name VARCHAR PRIMARY KEY, text_value VARCHAR, int_value INTEGER, boolean_value BOOLEAN)";
    private static final String SELECT = "SELECT text_value, int_value, boolean_value FROM setting WHERE name = ?";
    private static final String MERGE = "MERGE INTO setting KEY (name) VALUES (?, ?, ?, ?)";

    private final Connection connection;

    SettingsTable(Path file) throws SQLException {
        connection = DriverManager.getConnection("jdbc:h2:file:" + file.toAbsolutePath());
        try (Statement create = connection.createStatement()) {
            create.execute(CREATE);
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    @Override
    public Object get(String key) {
        try (PreparedStatement select = connection.prepareStatement(SELECT)) {
            select.setString(1, key);
            try (ResultSet row = select.executeQuery()) {
                return row.next() ? valueOf(row) : null;
            }
        } catch (SQLException e) {
            throw new IllegalStateException("Cannot read the setting " + key, e);
        }
    }

    @Override
    public void put(String key, Object value) {
        if (!(value == null || value instanceof String || value instanceof Integer || value instanceof Boolean)) {
            throw new IllegalArgumentException("The table has no column for the type of the setting " + key);
        }
        try (PreparedStatement merge = connection.prepareStatement(MERGE)) {
            merge.setString(1, key);
            merge.setObject(2, value instanceof String ? value : null);
            merge.setObject(3, value instanceof Integer ? value : null);
            merge.setObject(4, value instanceof Boolean ? value : null);
            merge.executeUpdate();
        } catch (SQLException e) {
            throw new IllegalStateException("Cannot write the setting " + key, e);
        }
    }

    /** Shuts the database down, since this is its only connection. */
    @Override
    public void close() throws SQLException {
        connection.close();
    }

    private static Object valueOf(ResultSet row) throws SQLException {
        for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
            Object value = row.getObject(column);
            if (value != null) {
                return value;
            }
        }
        return null;
    }
}
