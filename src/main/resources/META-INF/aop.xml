<!-- For load-time weaving by AspectJ's agent. -->
<aspectj>
  <weaver>
    <!--
      Holdfast's advice must stay out of proxies, and an exclusion keeps the application's aspects out too. A scope on
      each aspect would not, but after the first scope the agent drops every aspect that has none. A pattern here cannot
      see a supertype's annotations, so the generators that are known go by name alone.
    -->
    <exclude within="*..*$$*CGLIB* || *..*$$Enhancer* || *..*_$$_*"/>
    <exclude within="*..*$HibernateProxy* || *..*$MockitoMock* || *..*$ByteBuddy*"/>
    <!-- Source generators put their dollar signs first, as in $$AutoValue_Order. -->
    <exclude within="((*..*$$* AND !*..$$*) || java.lang.reflect.Proxy+) AND io.holdfast..*+"/>
  </weaver>
  <aspects>
    <aspect name="io.holdfast.Precedence"/>
    <aspect name="io.holdfast.cache.internal.CacheAspect"/>
    <aspect name="io.holdfast.call.internal.InterceptAspect"/>
    <aspect name="io.holdfast.call.internal.RedirectAspect"/>
    <aspect name="io.holdfast.change.internal.ChangeAspect"/>
    <aspect name="io.holdfast.change.internal.DeepAspect"/>
    <aspect name="io.holdfast.field.internal.AccessorOnlyAspect"/>
    <aspect name="io.holdfast.field.internal.MonotonicAspect"/>
    <aspect name="io.holdfast.field.internal.WriteOnceAspect"/>
    <aspect name="io.holdfast.forward.internal.ForwardAspect"/>
    <aspect name="io.holdfast.forward.internal.ForwardAspect$ReplacedReads"/>
    <aspect name="io.holdfast.freeze.internal.FreezeAspect"/>
    <aspect name="io.holdfast.freeze.internal.FreezeAspect$ReplacedReads"/>
    <aspect name="io.holdfast.freeze.internal.LazyInitAspect"/>
    <aspect name="io.holdfast.hook.internal.HookAspect"/>
    <aspect name="io.holdfast.hook.internal.HookAspect$ReplacedReads"/>
    <aspect name="io.holdfast.inherit.internal.CallSuperAspect"/>
    <aspect name="io.holdfast.inherit.internal.SubclassRulesAspect"/>
    <aspect name="io.holdfast.inherit.internal.SuperEntryAspect"/>
    <aspect name="io.holdfast.init.internal.InitAspect"/>
    <aspect name="io.holdfast.internal.VerifierAspect"/>
    <aspect name="io.holdfast.internal.WovenAspect"/>
    <aspect name="io.holdfast.internal.ajc.FieldAdvice"/>
    <aspect name="io.holdfast.internal.ajc.GenericFields"/>
    <aspect name="io.holdfast.internal.ajc.GenericFields$AllOf"/>
    <aspect name="io.holdfast.internal.ajc.GenericFields$AnnotatedWith"/>
    <aspect name="io.holdfast.internal.ajc.GenericFields$PublicOf"/>
    <aspect name="io.holdfast.internal.ajc.PrivateMembers"/>
    <aspect name="io.holdfast.internal.ajc.Proxies"/>
    <aspect name="io.holdfast.internal.ajc.Returns"/>
    <aspect name="io.holdfast.internal.ajc.Rounds"/>
    <aspect name="io.holdfast.internal.collection.CollectionAspect"/>
    <aspect name="io.holdfast.internal.construction.ConstructionAspect"/>
    <aspect name="io.holdfast.internal.state.StateAspect"/>
    <aspect name="io.holdfast.lock.internal.LockAspect"/>
    <aspect name="io.holdfast.lock.internal.LockedWriteAspect"/>
    <aspect name="io.holdfast.reactive.internal.AftermathAspect"/>
    <aspect name="io.holdfast.reactive.internal.ReactiveAspect"/>
    <aspect name="io.holdfast.store.internal.StoreAspect"/>
    <aspect name="io.holdfast.store.internal.StoreAspect$ReplacedReads"/>
  </aspects>
</aspectj>
