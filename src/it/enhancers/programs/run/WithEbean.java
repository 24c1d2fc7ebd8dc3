package run;

import io.ebean.Database;
import io.ebean.DatabaseFactory;
import io.ebean.config.DatabaseConfig;
import io.ebean.datasource.DataSourceConfig;
import java.util.function.Consumer;
import orm.Entities.Place;

public class WithEbean extends Updates {
    private Database database;
    private int opened;

    public static void main(String[] arguments) {
        new WithEbean().run();
    }

    /** Ebean makes an object of each class as it starts, so a refused class needs a database of its own. */
    @Override
    void insert(Place place) {
        DataSourceConfig source = new DataSourceConfig();
        source.setUrl("jdbc:h2:mem:places" + ++opened);
        source.setUsername("sa");
        source.setPassword("");
        DatabaseConfig config = new DatabaseConfig();
        config.setName("places" + opened);
        config.setDefaultServer(false);
        config.setDataSourceConfig(source);
        config.setDdlGenerate(true);
        config.setDdlRun(true);
        config.addClass(place.getClass());
        database = DatabaseFactory.create(config);
        database.insert(place);
    }

    @Override
    void update(Class<? extends Place> type, boolean asReference, Consumer<Place> edit) {
        Place loaded = asReference ? database.reference(type, 1L) : database.find(type, 1L);
        edit.accept(loaded);
        database.save(loaded);
    }

    @Override
    Object cityInRow(Class<? extends Place> type) {
        return database.sqlQuery("select city from " + type.getSimpleName())
                .mapToScalar(String.class)
                .findOne();
    }
}
