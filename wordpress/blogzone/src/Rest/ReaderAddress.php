<?php

namespace Blogzone;

/** Comments come through the zone. Flood checks and spam filters need the reader's address, which the zone signs. */
final class ReaderAddress
{
    public static function apply(): void
    {
        $parts = explode(' ', $_SERVER['HTTP_X_BLOGZONE_READER'] ?? '');
        if (count($parts) !== 3) {
            return;
        }
        [$address, $time, $signature] = $parts;
        if (Settings::is_signed("reader.$address.$time", $signature, $time) && rest_is_ip_address($address)) {
            $_SERVER['REMOTE_ADDR'] = $address;
        }
    }
}
