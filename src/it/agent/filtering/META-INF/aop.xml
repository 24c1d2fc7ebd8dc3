<aspectj>
  <aspects>
    <aspect name="com.example.Audit$Descriptions"/>
    <include within="com.example..*"/>
  </aspects>
</aspectj>
