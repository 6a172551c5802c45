<?xml version="1.0" encoding="UTF-8"?>
<page-layout extends="page.xml">
    <block name="main">
        <div class="wrap bare">
            <p class="letterhead"><show-site-name/></p>
            <content-item/>
        </div>
    </block>
</page-layout>
