import groovy.transform.CompileStatic
import io.holdfast.SuppressHoldfastWarnings
import io.holdfast.field.WriteOnce
import io.holdfast.freeze.Freezable

// A line ends in a comment if it draws a warning. The program prints the uses at which a rule did not apply.
class Config implements Freezable {
    int port
    public int open
    protected int shared
    private int hidden
    private int behindSetter
    @io.holdfast.freeze.Mutable private int loose

    void setBehindSetter(int value) { behindSetter = value }
    void direct() { hidden = 1 }
    void viaMethod() { [1].each { direct() } }
    void viaProperty() { [1].each { port = 1 } }
    void viaThisProperty() { [1].each { this.port = 1 } }
    void viaSetter() { [1].each { behindSetter = 1 } }
    @CompileStatic void compiledStatically() { [1].each { hidden = 1 } }
    void noRule() { [1].each { loose = 1 } }

    void closure() { [1].each { hidden = 1 } } // Config.closure() writes Config.hidden
    void withThis() { [1].each { this.hidden = 1 } } // Config.withThis() writes Config.hidden
    void nested() { [1].each { [2].each { hidden++ } } } // Config.nested() writes Config.hidden
    void lambda() { [1].forEach(x -> hidden = x) } // Config.lambda() writes Config.hidden
    void pastSetter() { [1].each { this.@port = 1 } } // Config.pastSetter() writes Config.port
    void anonymous() { new Runnable() { void run() { hidden = 1 } }.run() } // Config$1.run() writes Config.hidden

    @SuppressHoldfastWarnings('groovy-field')
    void silenced() { [1].each { hidden = 1 } }
}

class Child extends Config {
    void inherited() { shared = 1 } // Child.inherited() writes Config.shared
}

class Order {
    @WriteOnce(required = true) private Long key

    def readDirectly() { key }
    def read() { [1].collect { key } } // Order.read() reads Order.key
}

class Plain {
    public int open
}

class Outside {
    void typed(Config config) { config.open = 1 } // Outside.typed(Config) writes Config.open
    void untyped(config) { config?.open = 1 } // Outside.untyped(Object) writes Config.open
    void delegated(Config config) { config.with { open = 1 } } // Outside.delegated(Config) writes Config.open
    void property(Config config) { config.port = 1 }
    void namesake(Plain plain, Map<String, Integer> map) { plain.open = 1; map.open = 1 }
}

def frozen = new Child().tap { freeze() }
def passes = { Closure use ->
    try {
        use()
        true
    } catch (io.holdfast.ViolationException refused) {
        false
    }
}
def own = ['direct', 'viaMethod', 'viaProperty', 'viaThisProperty', 'viaSetter', 'compiledStatically', 'closure', 'withThis',
    'nested', 'lambda', 'pastSetter', 'anonymous', 'silenced']
def config = new Config().tap { freeze() }
print own.findAll { name -> passes { config."$name"() } } +
    ['inherited'].findAll { name -> passes { frozen."$name"() } } +
    ['readDirectly', 'read'].findAll { name -> passes { new Order()."$name"() } } +
    ['typed', 'untyped', 'delegated', 'property'].findAll { name -> passes { new Outside()."$name"(config) } }
