package orm;

import io.holdfast.cache.Lazy;
import io.holdfast.call.Intercept;
import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.field.WriteOnce;
import io.holdfast.forward.Forwardable;
import io.holdfast.freeze.Freezable;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.Table;
import java.util.List;

/** The same entity with each feature that could keep a write from an enhancer. */
public class Entities {
    public static final List<Class<? extends Place>> ALL = List.of(
            Plain.class,
            WithTracking.class,
            WithEvents.class,
            WithFreezing.class,
            WithForwarding.class,
            WithComputed.class,
            WithLazy.class,
            WithInterceptor.class,
            WithWriteOnce.class,
            WithBase.class);

    public interface Place {
        void setCity(String city);
    }

    public static class Pass implements Interceptor {
        @Override
        public Object intercept(Invocation call) throws Throwable {
            return call.proceed();
        }
    }

    @Entity(name = "Plain")
    @Table(name = "Plain")
    public static class Plain implements Place {
        @Id
        private long id = 1;

        private String city;

        public void setCity(String city) {
            this.city = city;
        }
    }

    @Entity(name = "WithTracking")
    @Table(name = "WithTracking")
    public static class WithTracking implements Place, Tracked {
        @Id
        private long id = 1;

        private String city;

        public void setCity(String city) {
            this.city = city;
        }
    }

    @Entity(name = "WithEvents")
    @Table(name = "WithEvents")
    public static class WithEvents implements Place, ObservableBean {
        @Id
        private long id = 1;

        private String city;

        public void setCity(String city) {
            this.city = city;
        }
    }

    @Entity(name = "WithFreezing")
    @Table(name = "WithFreezing")
    public static class WithFreezing implements Place, Freezable {
        @Id
        private long id = 1;

        private String city;

        public void setCity(String city) {
            this.city = city;
        }
    }

    @Entity(name = "WithForwarding")
    @Table(name = "WithForwarding")
    public static class WithForwarding implements Place, Forwardable {
        @Id
        private long id = 1;

        private String city;

        public void setCity(String city) {
            this.city = city;
        }
    }

    @Entity(name = "WithComputed")
    @Table(name = "WithComputed")
    @Reactive
    public static class WithComputed implements Place {
        @Id
        private long id = 1;

        private String city;

        public void setCity(String city) {
            this.city = city;
        }

        @Computed
        public String label() {
            return "in " + city;
        }
    }

    @Entity(name = "WithLazy")
    @Table(name = "WithLazy")
    public static class WithLazy implements Place {
        @Id
        private long id = 1;

        private String city;

        public void setCity(String city) {
            this.city = city;
        }

        @Lazy
        public String label() {
            return "in " + city;
        }
    }

    @Entity(name = "WithInterceptor")
    @Table(name = "WithInterceptor")
    @Intercept(Pass.class)
    public static class WithInterceptor implements Place {
        @Id
        private long id = 1;

        private String city;

        public void setCity(String city) {
            this.city = city;
        }
    }

    @Entity(name = "WithWriteOnce")
    @Table(name = "WithWriteOnce")
    public static class WithWriteOnce implements Place {
        @Id
        private long id = 1;

        @WriteOnce
        private String city;

        public void setCity(String city) {
            this.city = city;
        }
    }

    @MappedSuperclass
    public static class Base implements Tracked {
        @Id
        private long id = 1;
    }

    @Entity(name = "WithBase")
    @Table(name = "WithBase")
    public static class WithBase extends Base implements Place {
        private String city;

        public void setCity(String city) {
            this.city = city;
        }
    }

    /** Only for the mappers that have property access, so it is not among {@link #ALL}. */
    @Entity(name = "WithProperties")
    @Table(name = "WithProperties")
    public static class WithProperties implements Place, Tracked {
        private long id = 1;
        private String city;

        @Id
        public long getId() {
            return id;
        }

        public void setId(long id) {
            this.id = id;
        }

        public String getCity() {
            return city;
        }

        public void setCity(String city) {
            this.city = city;
        }
    }
}
