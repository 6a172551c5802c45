<?xml version="1.0" encoding="UTF-8"?>
<page-layout extends="page.xml">
    <block name="main">
        <div class="wrap bare">
            <content-item/>
        </div>
    </block>
</page-layout>
