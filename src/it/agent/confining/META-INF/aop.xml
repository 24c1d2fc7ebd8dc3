<aspectj>
  <weaver>
    <include within="com.example..*"/>
  </weaver>
</aspectj>
