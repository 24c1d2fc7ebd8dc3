<aspectj>
  <aspects>
    <aspect name="com.example.Audit$Descriptions"/>
    <include within="com.example..*"/>
    <include within="io.holdfast..*"/>
  </aspects>
</aspectj>
