package com.example

import io.holdfast.cache.Lazy
import io.holdfast.field.WriteOnce
import io.holdfast.freeze.Freezable

class Order : Entity() {
    @field:WriteOnce lateinit var customer: String
    var sums = 0

    @Lazy fun total(): Int = ++sums
}

class Address(var street: String) : Freezable

private fun attempt(action: () -> Unit) = runCatching(action).exceptionOrNull()?.javaClass?.simpleName

fun main() {
    val order = Order()
    order.customer = "Ada"
    order.id = 1
    val address = Address("Mill Lane")
    address.freeze()
    println(
        listOf(
            attempt { order.customer = "Grace" },
            attempt { order.id = 2 },
            attempt { Entity.move(address) },
            order.total() + order.total(),
        ),
    )
}
