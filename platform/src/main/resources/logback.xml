<?xml version="1.0" encoding="UTF-8"?>
<configuration>
    <!-- Standard output is kept for what a command prints as its result. -->
    <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
        <target>System.err</target>
        <encoder>
            <charset>UTF-8</charset>
            <pattern>%d{yyyy-MM-dd'T'HH:mm:ss.SSSX,UTC} %-5level [%X{request:--}] %logger{0}: %replace(%msg){'\p{Cntrl}', ' '}%n</pattern>
        </encoder>
    </appender>
    <logger name="org.masthead" level="INFO"/>
    <root level="WARN">
        <appender-ref ref="console"/>
    </root>
</configuration>
