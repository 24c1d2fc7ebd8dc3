package com.example.settings;

import io.holdfast.store.PropertyStore;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** A table in an embedded H2 database, with one row of text per setting. */
final class SettingsTable implements AutoCloseable {
    private static final String CREATE =
            "CREATE TABLE IF NOT EXISTS setting_text (name VARCHAR PRIMARY KEY, text VARCHAR)";
    private static final String SELECT = "SELECT text FROM setting_text WHERE name = ?";
    private static final String MERGE = "MERGE INTO setting_text KEY (name) VALUES (?, ?)";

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

    /** Holdfast converts between the text and the types of the fields. */
    PropertyStore asStore() {
        return PropertyStore.ofText(this::read, this::write);
    }

    private String read(String key) {
        try (PreparedStatement select = connection.prepareStatement(SELECT)) {
            select.setString(1, key);
            try (ResultSet row = select.executeQuery()) {
                return row.next() ? row.getString(1) : null;
            }
        } catch (SQLException e) {
            throw new IllegalStateException("Cannot read the setting " + key, e);
        }
    }

    private void write(String key, String text) {
        try (PreparedStatement merge = connection.prepareStatement(MERGE)) {
            merge.setString(1, key);
            merge.setString(2, text);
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
}
