<?xml version="1.0" encoding="UTF-8"?>
<templates>
    <applications>
        <default>page.xml</default>
    </applications>
</templates>
