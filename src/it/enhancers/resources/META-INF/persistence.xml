<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
  <persistence-unit name="places">
    <class>orm.Entities$Plain</class>
    <class>orm.Entities$WithTracking</class>
    <class>orm.Entities$WithEvents</class>
    <class>orm.Entities$WithFreezing</class>
    <class>orm.Entities$WithForwarding</class>
    <class>orm.Entities$WithComputed</class>
    <class>orm.Entities$WithLazy</class>
    <class>orm.Entities$WithInterceptor</class>
    <class>orm.Entities$WithWriteOnce</class>
    <class>orm.Entities$WithProperties</class>
    <class>orm.Entities$Base</class>
    <class>orm.Entities$WithBase</class>
    <exclude-unlisted-classes>true</exclude-unlisted-classes>
    <properties>
      <property name="jakarta.persistence.jdbc.url" value="jdbc:h2:mem:places;DB_CLOSE_DELAY=-1"/>
      <property name="jakarta.persistence.schema-generation.database.action" value="create"/>
      <property name="openjpa.ConnectionDriverName" value="org.h2.Driver"/>
      <property name="openjpa.Log" value="DefaultLevel=ERROR"/>
      <property name="eclipselink.weaving" value="static"/>
      <property name="eclipselink.cache.shared.default" value="false"/>
      <property name="eclipselink.logging.level" value="SEVERE"/>
    </properties>
  </persistence-unit>
</persistence>
