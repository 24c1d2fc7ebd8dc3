package holdfast.bench;

import com.jcabi.aspects.Cacheable;

/**
 * The jcabi peer of {@link Caching}. It has a file of its own because only ajc can apply jcabi's aspects, and is public
 * because a {@link Crowd} uses it from other class loaders.
 */
public class JcabiCatalog {
    @Cacheable(forever = true)
    public String title() {
        return Caching.compute();
    }
}
