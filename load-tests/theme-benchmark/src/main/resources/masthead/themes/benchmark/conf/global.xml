<?xml version="1.0" encoding="UTF-8"?>
<foundry:configuration xmlns:foundry="http://foundry.libreccm.org">
    <setting id="theme-mode">child</setting>
    <supported-languages>
        <language locale="en" default="true"/>
        <language locale="de"/>
    </supported-languages>
</foundry:configuration>
