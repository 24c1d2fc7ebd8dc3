// Each line that ends in the id of a rule must draw that warning, and no other line may draw one.
@file:Suppress("NOTHING_TO_INLINE")

package cases

import io.holdfast.SuppressHoldfastWarnings
import io.holdfast.cache.*
import io.holdfast.call.*
import io.holdfast.change.*
import io.holdfast.field.*
import io.holdfast.forward.*
import io.holdfast.freeze.*
import io.holdfast.hook.*
import io.holdfast.init.*
import io.holdfast.lock.*
import kotlin.coroutines.*
import kotlin.properties.Delegates

var parked: Continuation<Unit>? = null

suspend fun pause() = suspendCoroutine<Unit> { parked = it }

class Pass : Interceptor {
    override fun intercept(call: Invocation): Any? = call.proceed()
}

open class Loader {
    @Once suspend fun load(): Int { pause(); return 1 } // kotlin-suspend
    @Once open suspend fun loadOpen(): Int { pause(); return 1 } // kotlin-suspend
    @Once private suspend fun loadPrivately(): Int { pause(); return 1 } // kotlin-suspend
    @SuppressHoldfastWarnings("kotlin-suspend") @Once suspend fun accepted() = 1
    suspend fun plain(): Int { pause(); return size() }
    @Lazy fun size() = 1
    @Lazy inline fun copied() = 1 // kotlin-inline
    @Once internal inline fun copiedInModule(block: () -> Int) = block() // kotlin-inline
    @Once inline fun <reified T> typed() = T::class.java // kotlin-inline
    @SuppressHoldfastWarnings("kotlin-inline") @Once inline fun <reified T> acceptedTyped() = T::class.java
    @Once @JvmSynthetic fun hidden() = 1 // kotlin-synthetic
    inline fun unruled(block: () -> Int) = block()
}

@Once inline fun topLevel(block: () -> Int) = block() // kotlin-inline

@Once fun topLevel() = topLevel { 1 }

@Guarded
class Account {
    private var balance = 0
    var owner: String by Delegates.notNull()
    private var visits: Int by Delegates.notNull() // kotlin-delegate
    suspend fun deposit(amount: Int = 1) { val old = balance; pause(); balance = old + amount } // kotlin-suspend
    @Reads suspend fun read(): Int { pause(); return balance } // kotlin-suspend
    inline fun twice(block: () -> Unit) { block(); block() } // kotlin-inline
    inline suspend fun later(block: () -> Unit) { pause(); block() } // kotlin-inline kotlin-suspend
    private inline fun add(amount: () -> Int) { balance += amount() }
    fun add() = add { 1 }
}

class Connection {
    @Initializer fun open() {}
    @RequiresInit suspend fun fetch(): String { pause(); return "fetched" }
    @RequiresInit inline fun <T> use(block: () -> T) = block() // kotlin-inline
    @RequiresInit fun use() = use { 1 }
    inline fun unruled(block: () -> Int) = block() // kotlin-inline-woven
}

@RequiresInit
class Client {
    @Initializer suspend fun connect() { pause(); pause() } // kotlin-suspend
    inline val port: Int get() = 80 // kotlin-inline
}

class Service {
    var offline = false
    @Intercept(Pass::class) suspend fun call(): Int { pause(); return 1 } // kotlin-suspend
    @Redirect(`when` = "offline", to = "local") suspend fun remote(): Int { pause(); return 1 } // kotlin-suspend
    suspend fun local() = 2
    @Intercept(Pass::class) inline fun copied() = 1 // kotlin-inline
    @Redirect(`when` = "offline", to = "near") inline fun far() = 1 // kotlin-inline
    fun near() = 2
}

open class Feed {
    @Initializer fun open() {}
    @RequiresInit open suspend fun next(): String { pause(); return "next" }
}

class Hooked : GetHook, SetHook {
    val reads = mutableListOf<String>()
        @NoHook get
    var name: String by Delegates.observable("Ada") { _, _, _ -> }
    inline val initial: Char get() = name[0] // kotlin-inline
    suspend fun getSecret(): Int { pause(); return 1 } // kotlin-suspend
    suspend fun setSecret(secret: Int) { pause(); println(secret) } // kotlin-suspend
    @NoHook suspend fun getPublic() = 1
    override fun aroundGet(read: PropertyRead): Any? {
        reads += read.property().name()
        return read.proceed()
    }
    override fun aroundSet(write: PropertyWrite) = write.proceed()
}

class Customer(var name: String) : Forwardable {
    var visits: Int by Delegates.observable(0) { _, _, _ -> }
    suspend fun rename(to: String) { pause(); name = to }
    inline fun greet(block: (String) -> Unit) = block(name) // kotlin-inline-woven
}

class Ticket {
    @JvmField @WriteOnce var seat = ""
    suspend fun move() { pause(); seat = "b" }
}

inline fun Ticket.reseat(block: () -> String) { seat = block() } // kotlin-inline-woven

class Form : Tracked {
    private val values = mutableMapOf<String, Any?>()
    var count: Int by Delegates.observable(0) { _, _, _ -> } // kotlin-delegate
    var isOpen: Boolean by Delegates.notNull() // kotlin-delegate
    internal var note: String by values // kotlin-delegate
    @delegate:Untracked var cursor: Int by Delegates.notNull()
    @set:SuppressHoldfastWarnings("kotlin-delegate") var accepted: Int by Delegates.notNull()
    val title by lazy { "form" }
    var plain = 0
    suspend fun fill() { pause(); assign { 1 } }
    private inline fun assign(value: () -> Int) { plain = value() }
}

class Model : ObservableBean {
    var count: Int by Delegates.notNull() // kotlin-delegate
}

class Settings : Freezable {
    @delegate:Shallow var size: Int by Delegates.notNull() // kotlin-delegate
    @delegate:Mutable var hits: Int by Delegates.notNull()
    @delegate:Shallow val title by lazy { "settings" }
}

class Row(values: MutableMap<String, Any?>) : Freezable {
    var name: String by values
}

class Saved(@WriteOnce var id: Int) : java.io.Serializable {
    companion object {
        private const val serialVersionUID = 1L
    }
}

private fun resumed(between: () -> Unit = {}, body: suspend () -> Any?): String {
    var outcome = "never finished"
    parked = null
    body.startCoroutine(Continuation(EmptyCoroutineContext) { result -> outcome = result.fold({ "$it" }, { it.javaClass.simpleName }) })
    between()
    parked?.resume(Unit)
    return outcome
}

/** Runs what draws no warning, and so has to work. */
fun main() {
    val old = Customer("old")
    val survivor = Customer("survivor")
    val hooked = Hooked()
    println(
        listOf(
            resumed { Connection().fetch() },
            resumed { Connection().apply { open() }.fetch() },
            resumed { Ticket().move() },
            resumed { Feed().next() },
            resumed { Feed().apply { open() }.next() },
            resumed({ old.forwardTo(survivor) }) { old.rename("new"); survivor.name },
            resumed { old.visits = 3; survivor.visits },
            resumed { hooked.name + hooked.reads },
            resumed { Account().apply { owner = "Grace" }.owner },
            resumed { Form().apply { fill() }.changes().map { change -> change.property().name() } },
            resumed { Row(mutableMapOf()).apply { freeze() }.name = "late" },
        ),
    )
}
