/**
 * The faults and limits of ajc that shape Holdfast's aspects, and the workarounds for them.
 *
 * <p>An aspect that applies a workaround gives its name in a comment. {@code AjcQuirksTest} has a test of each name, which
 * fails when ajc no longer needs it. The shared ones are aspects of this package, under {@code src/main/aspect}. What ajc
 * gets wrong whatever the aspect, such as false bridge methods, is mended by the weaver and shown in {@code AjcDamageTest}.
 *
 * <h2>private-members</h2>
 *
 * {@code hasfield} and {@code hasmethod} miss the private members of a generic type.
 *
 * <pre>{@code
 * class Box<T> { @A private int size; }
 * hasfield(@A * *)                       // does not match Box
 * }</pre>
 *
 * {@code PrivateMembers.aj} searches through the declaring type of a constructor or method instead. A feature that marks
 * classes with an annotation of its own has to repeat that form, because no aspect can take the mark as a parameter.
 *
 * <h2>record-components</h2>
 *
 * {@code hasfield} crashes on the fields of a record's components.
 *
 * <pre>{@code
 * record Point(int x) {}
 * hasfield(@A * *)                       // ajc aborts
 * }</pre>
 *
 * Rule those fields out first, by {@code !final}, by {@code static} or by {@code !java.lang.Record+}.
 *
 * <h2>no-field-on-enum</h2>
 *
 * An enum cannot be given an interface that has a field. Giving it to an interface breaks that interface's lambdas.
 *
 * <pre>{@code
 * int Parent.state;
 * declare parents: Color implements Parent;   // an error for the enum Color
 * }</pre>
 *
 * Each {@code declare parents} says {@code !is(InterfaceType) && !is(EnumType)}, and an enum's class keeps the state of its
 * constants.
 *
 * <h2>early-parent</h2>
 *
 * A parent that is declared at once makes ajc's Java compiler lose the other interfaces of a raw type.
 *
 * <pre>{@code
 * declare parents: Box implements Parent;
 * Api api = new Box();                   // refused, though Box<T> implements Api
 * }</pre>
 *
 * {@code Rounds.aj} delays the hidden parents. It depends on the order in which ajc applies declarations.
 *
 * <h2>declared-annotation</h2>
 *
 * An annotation that an aspect declares on a generic class is not seen on its raw type.
 *
 * <pre>{@code
 * declare @type: Box: @Mark;
 * execution((@Mark *).new(..))           // does not match Box<T>
 * }</pre>
 *
 * Write {@code (@Mark Object+)} in a pointcut. A subtype pattern looks at the generic type.
 *
 * <h2>missing-cast</h2>
 *
 * Around advice on a field of type {@code T} leaves out a cast where a subclass binds {@code T}.
 *
 * <pre>{@code
 * class Box<T> { T value; }   class Names extends Box<String> {}
 * names.value.length()                   // VerifyError, with around advice on the read
 * }</pre>
 *
 * {@code GenericFields.aj} sends such writes through a closure, and refuses the subclass where reads are advised.
 *
 * <h2>annotation-value</h2>
 *
 * Comparing an annotation's value crashes on a member that is inherited from a generic class.
 *
 * <pre>{@code
 * class Box<T> { @A(on = true) T value; }   class Names extends Box<String> {}
 * get(@A(on = true) * *)                 // ajc aborts at a read of names.value
 * }</pre>
 *
 * Compare in the pointcut only for private members, and ask about the others in an {@code if()} at run time.
 *
 * <h2>before-super</h2>
 *
 * Advice that binds the target of a write before {@code super(...)} uses an object that the JVM lets no code see.
 *
 * <pre>{@code
 * Main() { id = 1; super(); }
 * before(Object it): set(* id) && target(it) {}   // VerifyError
 * }</pre>
 *
 * {@code FieldAdvice.aj} refuses such a write, and gives the pointcut {@code beforeSuper()} that advice must exclude.
 *
 * <h2>interface-initializer</h2>
 *
 * Around advice is left out of the initializer of an interface's field, with no more than a warning.
 *
 * <pre>{@code
 * interface Defaults { int PORT = Port.number; }
 * int around(): get(int Port.number) { return 80; }   // does not run
 * }</pre>
 *
 * {@code FieldAdvice.aj} refuses such a use.
 *
 * <h2>annotated-declaring-type</h2>
 *
 * A declaring type that is only an annotation makes ajc pass over each class without it, implementations included.
 *
 * <pre>{@code
 * public @A interface Hook { void run(); }   class User implements Hook { public void run() {} }
 * execution(* (@A *).*(..))              // does not match User.run()
 * }</pre>
 *
 * Combine it with any other pattern, as in {@code ((@A *) && is(InterfaceType))}.
 *
 * <h2>inlined-advice</h2>
 *
 * Around advice can proceed with a whole array of arguments only through its closure, and inlined advice has none.
 *
 * <pre>{@code
 * void around(): execution(void run()) { use(ajc$aroundClosure); proceed(); }
 *                                        // use gets null
 * }</pre>
 *
 * Call {@code proceed} in an inner class, used or not, which ajc cannot inline. {@code Closures} then reads and runs
 * the closure.
 *
 * <h2>widened-char</h2>
 *
 * Around advice that binds a {@code char} as a wider number cannot proceed, unless ajc has inlined it.
 *
 * <pre>{@code
 * void around(long value): set(char *) && args(value) { proceed(value); }
 *                                        // ClassCastException with -XnoInline
 * }</pre>
 *
 * Give {@code char} advice of its own.
 *
 * <h2>operands-at-return</h2>
 *
 * After advice turns each return into a jump to one place. That fails verification where a return leaves values on the
 * operand stack, as Kotlin's can.
 *
 * <pre>{@code
 * fun load(id: String?) = fetch(base, id ?: return)
 * after(): execution(* load(..)) {}      // VerifyError
 * }</pre>
 *
 * Use around advice where {@code Returns.untidy()} matches.
 *
 * <h2>final-write</h2>
 *
 * Around advice moves a write into a method of its own, where the JVM lets no code assign a final field. So no advice
 * can exchange the value.
 *
 * <pre>{@code
 * class Main { final Object value = new Object(); }
 * void around(): set(Object Main.value) { proceed(); }   // IllegalAccessError
 * }</pre>
 *
 * After advice assigns the field by reflection. Holdfast's weaver has the constructor do that, in
 * {@code FinalAssignments}.
 *
 * <h2>eager-join-point</h2>
 *
 * ajc builds {@code thisJoinPoint} once, before any advice or {@code if()} test runs. Every call pays for it, and it holds
 * the arguments as they were then.
 *
 * <pre>{@code
 * void around(int value): execution(void set(int)) && args(value) { proceed(2); }
 * before(): execution(void set(int)) { thisJoinPoint.getArgs(); }   // [1] for set(1)
 * }</pre>
 *
 * Bind the arguments one by one with {@code args}.
 */
@NullMarked
package io.holdfast.internal.ajc;

import org.jspecify.annotations.NullMarked;
