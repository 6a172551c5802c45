<?xml version="1.0" encoding="UTF-8"?>
<foundry:configuration xmlns:foundry="http://foundry.libreccm.org">
    <setting id="theme-mode">master</setting>
    <setting id="log-level">warn</setting>
    <supported-languages>
        <language locale="en" default="true"/>
        <language locale="de"/>
    </supported-languages>
</foundry:configuration>
