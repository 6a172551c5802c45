<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <li>
        <a><content-item-title/></a>
        <pIfNotEmpty><show-property name="summary"/></pIfNotEmpty>
    </li>
</content-item-layout>
