import io.holdfast.SuppressHoldfastWarnings
import io.holdfast.cache.Lazy
import io.holdfast.field.{Monotonic, WriteOnce}

class Ticket(@WriteOnce var id: Long)
case class Meter(name: String, @Monotonic var reading: Int)
class Mended(first: Long) { @WriteOnce var id: Long = first }
class InBody { @WriteOnce var id: Long = _ }
trait HasId { @WriteOnce var id: Long = 0 }
class MixedIn extends HasId
class Silenced @SuppressHoldfastWarnings(Array("scala-annotation")) (@WriteOnce var id: Long)

class Elsewhere {
  @Lazy val total: Int = 1
  @WriteOnce def name: String = ""
  def pay(@Monotonic cents: Int): Unit = ()
  @Lazy def sound: Int = 1
}

object Places {
  private def passes(write: Long => Unit): Boolean =
    try { write(1); write(2); true }
    catch { case _: io.holdfast.ViolationException => false }

  def main(arguments: Array[String]): Unit = {
    val (ticket, mended, inBody, mixedIn) = (new Ticket(0), new Mended(0), new InBody, new MixedIn)
    print(List(passes(ticket.id = _), passes(mended.id = _), passes(inBody.id = _), passes(mixedIn.id = _)))
  }
}
