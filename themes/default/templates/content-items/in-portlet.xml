<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <if-portlet-value name="style" is="banner">
        <div class="hero">
            <div class="wrap"><h1><content-item-title/></h1></div>
        </div>
    </if-portlet-value>
    <image-attachments of="current">
        <image-attachment to="1">
            <img class="portlet-picture" width="800" title="" with-srcset="(min-width: 56rem) 45rem, 100vw"/>
        </image-attachment>
    </image-attachments>
    <pIfNotEmpty class="portlet-lead"><lead-text/></pIfNotEmpty>
    <if-portlet-value name="style" is="whole"><div class="prose"><main-text/></div></if-portlet-value>
    <portlet-link>
        <a class="portlet-more">
            <show-text module="portal">read</show-text><span class="unseen">:<space/><content-item-title/></span>
        </a>
    </portlet-link>
</content-item-layout>
