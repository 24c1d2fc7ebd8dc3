import io.holdfast.call.Intercept;
import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.springframework.data.repository.CrudRepository;
import org.springframework.data.repository.NoRepositoryBean;

/** A library, so only a framework's marker or factory can draw a warning. A comment gives each that is expected. */
public class Marked {
    static class Check implements Interceptor {
        public Object intercept(Invocation call) throws Throwable {
            return call.proceed();
        }
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Intercept(Check.class)
    @interface Checked {}

    public interface Api {
        void get();

        @Checked
        void drop();
    }

    // Marked.Owners is implemented by Spring Data: @Intercept on Marked.Owners.deleteById(Long)
    public interface Owners extends CrudRepository<String, Long> {
        @Checked
        @Override
        void deleteById(Long id);
    }

    // Marked.Defined is implemented by Spring Data: @Intercept on Marked.Api.drop()
    @org.springframework.data.repository.RepositoryDefinition(domainClass = String.class, idClass = Long.class)
    public interface Defined extends Api {}

    // Marked.Base is implemented by Spring Data: @Intercept on Marked.Base.archive()
    @NoRepositoryBean
    public interface Base extends CrudRepository<String, Long> {
        @Checked
        void archive();
    }

    public interface ToldAtItsBase extends Base {}

    // Marked.Faked is implemented by Spring Data: @Intercept on Marked.Faked.drop(), Marked.Faked.get()
    @Checked
    public interface Faked extends org.springframework.data.repository.Repository<String, Long> {
        void get();

        void drop();
    }

    static class InMemory implements Faked {
        public void get() {}

        public void drop() {}
    }

    public interface Fragment {
        void get();

        @Checked
        void drop();
    }

    static class FragmentImpl implements Fragment {
        public void get() {}

        public void drop() {}
    }

    public interface WithFragment extends CrudRepository<String, Long>, Fragment {}

    public interface WithDefault extends CrudRepository<String, Long> {
        @Checked
        default void drop() {
            deleteAll();
        }
    }

    // Marked.Books is implemented by Jakarta Data: @Intercept on Marked.Api.drop()
    @jakarta.data.repository.Repository
    public interface Books extends Api {}

    /** The test writes the class that Hibernate would generate. */
    @jakarta.data.repository.Repository
    public interface Processed extends Api {}

    // Marked.Stores is implemented by Feign: @Intercept on Marked.Api.drop()
    @org.springframework.cloud.openfeign.FeignClient(name = "stores", fallback = NoStores.class)
    public interface Stores extends Api {}

    static class NoStores implements Stores {
        public void get() {}

        public void drop() {}
    }

    // Marked.Lines is implemented by Feign: @Intercept on Marked.Api.drop()
    public interface Lines extends Api {
        @feign.RequestLine("GET /")
        void list();
    }

    // Marked.Composed is implemented by MyBatis: @Intercept on Marked.Api.drop()
    @Retention(RetentionPolicy.RUNTIME)
    @org.apache.ibatis.annotations.Mapper
    @interface Dao {}

    @Dao
    public interface Composed extends Api {}

    // Marked.Selects is implemented by MyBatis: @Intercept on Marked.Api.drop()
    public interface Selects extends Api {
        @org.apache.ibatis.annotations.Select("select 1")
        int one();
    }

    // Marked.Rest is implemented by MicroProfile's REST client: @Intercept on Marked.Api.drop()
    @org.eclipse.microprofile.rest.client.inject.RegisterRestClient
    public interface Rest extends Api {}

    // Marked.Calls is implemented by Retrofit: @Intercept on Marked.Api.drop()
    public interface Calls extends Api {
        @retrofit2.http.GET("/")
        Object list();
    }

    // Marked.Queries is implemented by Jdbi: @Intercept on Marked.Api.drop()
    public interface Queries extends Api {
        @org.jdbi.v3.sqlobject.statement.SqlQuery("select 1")
        int one();
    }

    // Marked.Exchanges is implemented by Spring's HTTP client: @Intercept on Marked.Api.drop()
    public interface Exchanges extends Api {
        @org.springframework.web.service.annotation.GetExchange
        void list();
    }

    @org.springframework.web.service.annotation.HttpExchange
    public interface Served extends Api {}

    static class Controller implements Served {
        public void get() {}

        public void drop() {}
    }

    // Marked.Workshop is implemented by Spring: @Intercept on Marked.Workshop.tool()
    @Checked
    public abstract static class Workshop {
        @org.springframework.beans.factory.annotation.Lookup
        abstract String tool();

        abstract void work();
    }

    static class Forge extends Workshop {
        String tool() {
            return null;
        }

        void work() {}
    }

    // Marked.Projected is implemented by Spring Data: @Intercept on Marked.Api.drop()
    @org.springframework.data.web.ProjectedPayload
    public interface Projected extends Api {}

    // Marked.mapper(SqlSession) has Marked.Api implemented by MyBatis: @Intercept on Marked.Api.drop()
    Object mapper(org.apache.ibatis.session.SqlSession session) {
        return session.getMapper(Api.class);
    }

    Object toldAtTheInterface(org.apache.ibatis.session.SqlSession session) {
        return session.getMapper(Selects.class);
    }

    // Marked.feign() has Marked.Api implemented by Feign: @Intercept on Marked.Api.drop()
    Object feign() {
        return feign.Feign.builder().target(Api.class, "unused");
    }

    // Marked.rest(RestClientBuilder) has Marked.Api implemented by MicroProfile's REST client: @Intercept on
    // Marked.Api.drop()
    Object rest(org.eclipse.microprofile.rest.client.RestClientBuilder builder) {
        return builder.build(Api.class);
    }

    // Marked.http(HttpServiceProxyFactory) has Marked.Api implemented by Spring's HTTP client: @Intercept on
    // Marked.Api.drop()
    Object http(org.springframework.web.service.invoker.HttpServiceProxyFactory factory) {
        return factory.createClient(Api.class);
    }

    // Marked.view(ProjectionFactory) has Marked.Api implemented by Spring Data: @Intercept on Marked.Api.drop()
    Object view(org.springframework.data.projection.ProjectionFactory factory) {
        return factory.createProjection(Api.class);
    }
}
